-- Lists the databases whose workers have used this Redis lately, as flags.lua has noted them.
-- Input: none. Result: JSON, {instance = ms since it was last seen}.

local seen = call('ZRANGEBYSCORE', prefix .. 'databases', now - DATABASES_KEPT_MS, '+inf', 'WITHSCORES')
local ages = {}
for i = 1, #seen, 2 do ages[seen[i]] = now - seen[i + 1] end
return cjson.encode(ages)
