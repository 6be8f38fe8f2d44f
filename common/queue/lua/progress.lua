-- Replaces a run's hash, and publishes what has changed. The hash is the memory of what has been published, so
-- any number of workers make one event between them.
-- Input: report (the fields), active, as_of (from progress_due.lua). Result: none.

local KEPT_SECONDS = 7 * 24 * 3600
local SUMMED = {'batches', 'rows_scanned', 'rows_changed', 'rows_skipped', 'rows_restored'}

local new = input.report
local key = prefix .. 'run:' .. new.id
if not may_use(key) then return ask_for_keys() end

local old, words = {}, call('HGETALL', key)
for i = 1, #words, 2 do old[words[i]] = words[i + 1] end

local updated_ms = tonumber(old.updated_ms) or 0
if updated_ms > input.as_of and updated_ms <= now then return end

new.updated_ms = input.as_of
call('HSET', key, unpack(flatten(new)))
for name, value in pairs(new) do
  if value == cjson.null and old[name] then call('HDEL', key, name) end
end
if input.active then call('PERSIST', key) else call('EXPIRE', key, KEPT_SECONDS) end

local function tell(event, fields)
  fields.job, fields.run, fields.database = new.job, new.id, new.database
  publish(event, fields)
end

local gains, totals, moved = {progress = new.progress}, {state = new.state, error = new.error}, false
for _, name in ipairs(SUMMED) do
  totals[name] = new[name]
  gains[name] = math.max(0, new[name] - (tonumber(old[name]) or 0))
  moved = moved or gains[name] > 0
end

if moved then tell('batch', gains) end
if new.state == 'paused' and old.state ~= 'paused' then tell('paused', {reason = new.reason}) end
if not input.active and (old.state ~= new.state or (old.finished_at or cjson.null) ~= new.finished_at) then
  tell(new.state == 'failed' and 'failed' or 'completed', totals)
end
