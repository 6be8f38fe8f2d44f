-- Defines claim, which takes the first message that this worker can serve and no flag holds, under a lease.
-- Input: holder, lease_ms, queues, databases, shunned (runs), most_bytes.
-- Its result: {message or nil, its queue, its lane or nil, ms until a postponed message is due or -1,
--              1 if a flag has begun to hold a lane, a database that was passed over or nil}.
-- Once a key is lacking it takes nothing, so that messages keep their order and no lease is lost with the result.

local MOST_PROMOTED, MOST_LOOKED_AT, MOST_KEYS_ASKED_FOR, PAUSE_POLL_MS = 100, 1000, 200, 500

local newly_paused, passed_over = 0, false

local function set_of(list)
  local set = {}
  for _, item in ipairs(list) do set[item] = true end
  return set
end

local databases, shunned = set_of(input.databases), set_of(input.shunned)

local function promote_due()
  for _, message in ipairs(call('ZRANGEBYSCORE', RETRY, '-inf', now, 'LIMIT', 0, MOST_PROMOTED)) do
    local lane = identify(message)
    local record = lane and load(lane)
    local queue = queue_key(record and record.queue or DEFAULT_QUEUE)
    if may_use(queue) then
      call('ZREM', RETRY, message)
      call('RPUSH', queue, message)
      news[message] = true
    end
  end
end

-- A message that someone else wrote may hold any bytes, and no flag has such a name.
local function flags_of(fields)
  local flags = {prefix .. 'paused'}
  for _, flag in ipairs({'paused:' .. fields.job, 'paused-run:' .. fields.run}) do
    if not flag:find('[^ -~]') then flags[#flags + 1] = prefix .. flag end
  end
  return flags
end

local function is_paused(fields)
  return call('EXISTS', unpack(flags_of(fields))) > 0
end

local function may_take(lane, fields)
  for _, flag in ipairs(flags_of(fields)) do may_use(flag) end
  return may_move(load(lane)) and #undeclared == 0
end

-- For a message that is off its queue: leases it, postpones it or drops it as a double. True if it is leased.
local function take(queue, message, lane, fields)
  local old = load(lane)
  if is_leased(lane, old) or is_waiting(old) then return false end
  local record = {message = message, queue = queue, database = fields.database, seq = tonumber(fields.seq) or 0}
  if not is_paused(fields) then
    lease(lane, record, input.holder)
    return true
  end
  if not (old and old.paused) then newly_paused = 1 end
  record.paused = true
  place(lane, record, PAUSE_POLL_MS)
  return false
end

local function claim_from(queue)
  if not may_use(queue_key(queue)) then return end
  local position = 0
  for _ = 1, MOST_LOOKED_AT do
    local message = call('LINDEX', queue_key(queue), position)
    if not message or #undeclared >= MOST_KEYS_ASKED_FOR then return end
    local lane, fields = identify(message)
    if not lane then
      if #undeclared > 0 then return end
      call('LREM', queue_key(queue), 1, message)
      return {message:sub(1, input.most_bytes + 1), queue, false}
    elseif databases[fields.database] and not shunned[fields.run] and may_take(lane, fields) then
      call('LREM', queue_key(queue), 0, message)
      local leased = take(queue, message, lane, fields)
      news[message] = nil
      if leased then return {message, queue, lane} end
    else
      position = position + 1
      if not databases[fields.database] then passed_over = fields.database end
    end
  end
end

local function claim()
  promote_due()
  local claimed
  for _, queue in ipairs(input.queues) do
    claimed = claimed or claim_from(queue)
  end
  claimed = claimed or {false, false, false}
  announce()

  local due = call('ZRANGE', RETRY, 0, 0, 'WITHSCORES')[2]
  local wait_ms = due and math.max(0, math.min((tonumber(due) or math.huge) - now, input.lease_ms)) or -1
  return {claimed[1], claimed[2], claimed[3], wait_ms, newly_paused, passed_over}
end
