-- Says that a worker lives, renews its leases, and clears up after dead workers.
-- Input: worker (its entry in the roster), rest_ms (until its next heartbeat, if it is idle), lease_ms,
-- held = [{lane, holder, record}]. Result: none.

local WORKERS = prefix .. 'workers'
local MOST_REAPED, SWEPT = 100, 4

-- This write comes first because a full Redis refuses it, and so the worker learns of that.
input.worker.seen, input.worker.expires = now, now + input.rest_ms + input.lease_ms
call('HSET', WORKERS, input.worker.id, cjson.encode(input.worker))

-- A lease that Redis has lost is taken again, unless another worker has been quicker.
for _, held in ipairs(input.held) do
  local record = load(held.lane)
  if (not is_leased(held.lane, record) or record.holder == held.holder) and may_move(record) then
    withdraw(record)
    lease(held.lane, held.record, held.holder)
  end
end

for _, lane in ipairs(call('ZRANGEBYSCORE', LEASES, '-inf', now, 'LIMIT', 0, MOST_REAPED)) do
  local record = load(lane)
  if not (record and record.holder) then
    call('ZREM', LEASES, lane)
  elseif may_move(record) then
    place(lane, record, 0)
  end
end

for _, lane in ipairs(call('HRANDFIELD', LANES, SWEPT)) do
  local record = load(lane)
  if not is_leased(lane, record) and may_move(record) and not is_waiting(record) then forget(lane) end
end

for _, id in ipairs(call('HRANDFIELD', WORKERS, SWEPT)) do
  if cjson.decode(call('HGET', WORKERS, id)).expires < now then call('HDEL', WORKERS, id) end
end

announce()
return ask_for_keys()
