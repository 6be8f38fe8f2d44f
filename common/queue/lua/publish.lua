-- Adds an event to PREFIX:events.
-- Input: name, fields. Result: none.

publish(input.name, input.fields)
