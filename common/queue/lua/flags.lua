-- Works out which pause flags hold, from those in Redis and those that one database has recorded.
-- Input: relevant (flags), recorded = {flag = ms}, and optionally
--   identity, counter: of the database's record;
--   instance: from a worker, to note that its database uses this Redis;
--   change = {flag, ms}: a pause, or without ms a resume;
--   write, next_counter: store the outcome, and note the counter that the database is about to commit.
-- Result: JSON, {agreed, holding = {flag = ms}}. 0 ms is "until it is resumed".
--
-- PREFIX:pause-counters has a note for each database, {counter, flags}, as of the last time that both held the
-- same flags. While the counters agree, Redis has lost nothing, and what it says is what an operator wants.

local NOTES, DATABASES = prefix .. 'pause-counters', prefix .. 'databases'

local note = input.identity and call('HGET', NOTES, input.identity)
note = note and cjson.decode(note)

-- The recorded flags and the one to change are among the relevant.
for _, flag in ipairs(input.relevant) do may_use(prefix .. flag) end
for flag in pairs(note and note.flags or {}) do may_use(prefix .. flag) end
if ask_for_keys() then return ask_for_keys() end

-- A full Redis refuses this, and the flags must still be read.
if input.instance and redis.pcall('ZADD', DATABASES, now, input.instance) == 1 then
  call('ZREMRANGEBYSCORE', DATABASES, '-inf', now - DATABASES_KEPT_MS)
end

local found, holding = {}, {}
for _, flag in ipairs(input.relevant) do
  local ms = call('PTTL', prefix .. flag)
  if ms ~= -2 then found[flag] = ms == -1 and 0 or math.max(ms, 1) end
  holding[flag] = found[flag]
end

local agreed = note and note.counter == input.counter

if not agreed then
  if note and tonumber(note.counter) < tonumber(input.counter) then
    -- The database has the later word on the flags that it knew then.
    for flag in pairs(note.flags) do
      found[flag], holding[flag] = found[flag] or false, nil
    end
  end
  for flag, ms in pairs(input.recorded) do
    if not holding[flag] or ms == 0 or (holding[flag] ~= 0 and ms > holding[flag]) then holding[flag] = ms end
  end
end

if input.change then holding[input.change.flag] = input.change.ms end

if input.write then
  for flag in pairs(found) do
    if not holding[flag] then call('DEL', prefix .. flag) end
  end
  for flag, ms in pairs(holding) do
    if ms ~= found[flag] then
      call('SET', prefix .. flag, 1)
      if ms > 0 then call('PEXPIRE', prefix .. flag, ms) end
    end
  end
  if input.identity then
    call('HSET', NOTES, input.identity, cjson.encode({counter = input.next_counter, flags = holding}))
  end
end

return cjson.encode({agreed = agreed or false, holding = holding})
