-- Lists the workers whose heartbeat has not run out.
-- Input: none. Result: JSON, an array of their entries with `seen_ms_ago`, by id.

local workers = {}
for _, entry in ipairs(call('HVALS', prefix .. 'workers')) do
  local worker = cjson.decode(entry)
  worker.seen_ms_ago = now - worker.seen
  if worker.expires >= now then workers[#workers + 1] = worker end
end
table.sort(workers, function(a, b) return a.id < b.id end)
return cjson.encode(workers)
