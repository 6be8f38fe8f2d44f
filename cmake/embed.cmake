# backfill_embed(TARGET FILE...) compiles files into TARGET.
# For store/schema.sql, `#include "store/schema.sql.h"` declares the string `schema_sql`.
# Run as a script, this file writes one such header.
if(CMAKE_SCRIPT_MODE_FILE)
  get_filename_component(name ${INPUT} NAME)
  string(MAKE_C_IDENTIFIER ${name} symbol)
  file(READ ${INPUT} bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  file(WRITE ${OUTPUT} "static const char ${symbol}[] = \"${bytes}\";\n")
  return()
endif()

function(backfill_embed target)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/embedded)
  foreach(input ${ARGN})
    file(RELATIVE_PATH path ${CMAKE_CURRENT_SOURCE_DIR} ${input})
    add_custom_command(
      OUTPUT ${folder}/${path}.h
      COMMAND ${CMAKE_COMMAND} -DINPUT=${input} -DOUTPUT=${folder}/${path}.h -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${input})
    target_sources(${target} PRIVATE ${folder}/${path}.h)
  endforeach()
  target_include_directories(${target} SYSTEM PRIVATE ${folder})
endfunction()
