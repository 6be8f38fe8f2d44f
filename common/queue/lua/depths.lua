-- Counts messages.
-- Input: none. Result: JSON, {queues = [{queue, messages}] by name, retry, dead, leased}.

local named = {[DEFAULT_QUEUE] = true}
for _, record in ipairs(call('HVALS', LANES)) do named[cjson.decode(record).queue] = true end
for _, worker in ipairs(call('HVALS', prefix .. 'workers')) do
  for _, queue in ipairs(cjson.decode(worker).queues) do named[queue] = true end
end

local queues = {}
for queue in pairs(named) do
  if may_use(queue_key(queue)) then queues[#queues + 1] = {queue = queue, messages = call('LLEN', queue_key(queue))} end
end
table.sort(queues, function(a, b) return a.queue < b.queue end)

return ask_for_keys() or cjson.encode({
  queues = queues,
  retry = call('ZCARD', RETRY),
  dead = call('LLEN', prefix .. 'dead'),
  leased = call('ZCOUNT', LEASES, now, '+inf'),
})
