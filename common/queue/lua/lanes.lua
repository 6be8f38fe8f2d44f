-- Goes before the scripts that move messages.
--
-- PREFIX:lanes has a record for each "RUN:LANE": {message, queue, database, seq, since, holder, paused}.
-- The message is on its queue, in PREFIX:retry, or with `holder` under a lease in PREFIX:leases. Any other
-- message for the lane is a double. Messages are moved as they are and never encoded again.

local LANES, LEASES, RETRY = prefix .. 'lanes', prefix .. 'leases', prefix .. 'retry'
local DEFAULT_QUEUE = 'default'
local SETTLED_MS = 2000

-- The messages that this call has placed and not taken again: other workers should hear of them.
local news = {}

local function queue_key(queue)
  return prefix .. 'queue:' .. queue
end

-- Goes before whatever looks for a record's message, or moves it.
local function may_move(record)
  return not record or may_use(queue_key(record.queue))
end

local function load(lane)
  local record = call('HGET', LANES, lane)
  return record and cjson.decode(record)
end

local function save(lane, record)
  call('HSET', LANES, lane, cjson.encode(record))
end

local function forget(lane)
  call('HDEL', LANES, lane)
  call('ZREM', LEASES, lane)
end

-- The lane that a message is for, and its fields; nothing if it is too long or malformed to tell.
local function identify(message)
  if #message > input.most_bytes then return end
  local fine, fields = pcall(cjson.decode, message)
  if fine and type(fields) == 'table' and fields.v == 1 and type(fields.run) == 'string'
      and type(fields.lane) == 'number' and type(fields.job) == 'string'
      and type(fields.database) == 'string' then
    return fields.run .. ':' .. fields.lane, fields
  end
end

local function is_leased(lane, record)
  return record and record.holder and (tonumber(call('ZSCORE', LEASES, lane)) or 0) > now
end

local function is_waiting(record)
  return record and not record.holder
    and (call('ZSCORE', RETRY, record.message) or call('LPOS', queue_key(record.queue), record.message))
end

local function withdraw(record)
  if record and not record.holder then
    call('LREM', queue_key(record.queue), 0, record.message)
    call('ZREM', RETRY, record.message)
  end
end

local function place(lane, record, delay_ms)
  record.holder, record.since = nil, now
  save(lane, record)
  call('ZREM', LEASES, lane)
  if delay_ms > 0 then
    call('ZADD', RETRY, now + delay_ms, record.message)
  else
    call('RPUSH', queue_key(record.queue), record.message)
  end
  news[record.message] = true
end

local function lease(lane, record, holder)
  record.holder = holder
  save(lane, record)
  call('ZADD', LEASES, now + input.lease_ms, lane)
end

-- `turn` is {lane, record, delay_ms}. It may be out of date itself, so it displaces a waiting message only if
-- it is further on, or if nobody has taken that one and it is addressed differently.
local function offer(turn)
  local old, new = load(turn.lane), turn.record
  if is_leased(turn.lane, old) or not (may_move(new) and may_move(old)) then return end
  if is_waiting(old) and new.seq <= old.seq then
    if now - old.since < SETTLED_MS then return end
    if old.queue == new.queue then
      -- Two names may reach one database. The message keeps its place, or they could starve it by turns.
      local position = old.database ~= new.database and call('LPOS', queue_key(old.queue), old.message)
      if position then
        call('LSET', queue_key(old.queue), position, new.message)
        new.since, news[new.message] = now, true
        save(turn.lane, new)
      end
      return
    end
  end
  withdraw(old)
  place(turn.lane, new, turn.delay_ms)
end

-- Idle workers block on this stream. Unlike the lists, it stays quiet while a message waits for someone else.
local function announce()
  if next(news) then call('XADD', prefix .. 'wake', 'MAXLEN', 1, '*', 'at', now) end
end
