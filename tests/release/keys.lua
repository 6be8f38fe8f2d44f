-- The commands that would put back Redis's queues, lanes and flags, each as a JSON array. Delays are left out.
local commands = {}

local function add(...)
  commands[#commands + 1] = cjson.encode({...})
end

local keys = redis.call('KEYS', 'backfill:*')
table.sort(keys)
for _, key in ipairs(keys) do
  local kind = redis.call('TYPE', key).ok
  if kind == 'string' then
    add('SET', key, redis.call('GET', key))
  elseif kind == 'list' then
    for _, item in ipairs(redis.call('LRANGE', key, 0, -1)) do add('RPUSH', key, item) end
  elseif kind == 'zset' then
    for _, item in ipairs(redis.call('ZRANGE', key, 0, -1)) do add('ZADD', key, '0', item) end
  elseif key == 'backfill:lanes' or key == 'backfill:pause-counters' then
    for _, field in ipairs(redis.call('HKEYS', key)) do add('HSET', key, field, redis.call('HGET', key, field)) end
  end
end
return commands
