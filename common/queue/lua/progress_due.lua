-- Asks whether a run's hash wants refreshing, before its report is read.
-- Input: run, fresh_ms. Result: the time, for progress.lua; or nil if it was refreshed within fresh_ms.

local key = prefix .. 'run:' .. input.run
if not may_use(key) then return ask_for_keys() end

local age_ms = now - (tonumber(call('HGET', key, 'updated_ms')) or 0)
return (age_ms < 0 or age_ms >= input.fresh_ms) and now
