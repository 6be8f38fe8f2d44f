-- Takes the first message that this worker can serve and no flag holds, under a lease.
-- Input: holder, lease_ms, queues, databases, shunned (runs), most_bytes.
-- Result: {message or nil, its queue, its lane or nil, ms until a put-off message is due or -1,
--          1 if a flag has begun to hold a lane, a database that was passed over or nil}.

local MOST_PROMOTED, MOST_LOOKED_AT, PAUSE_POLL_MS = 100, 1000, 500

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
    call('ZREM', RETRY, message)
    call('RPUSH', queue_key(record and record.queue or DEFAULT_QUEUE), message)
    news[message] = true
  end
end

local function is_paused(fields)
  return call('EXISTS', prefix .. 'paused', prefix .. 'paused:' .. fields.job,
    prefix .. 'paused-run:' .. fields.run) > 0
end

-- For a message that is off its queue: leases it, puts it off or drops it as a double. True if it is leased.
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
  local position = 0
  for _ = 1, MOST_LOOKED_AT do
    local message = call('LINDEX', queue_key(queue), position)
    if not message then return end
    local lane, fields = identify(message)
    if not lane then
      call('LREM', queue_key(queue), 1, message)
      return {message:sub(1, input.most_bytes + 1), queue, false}
    elseif databases[fields.database] and not shunned[fields.run] then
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
