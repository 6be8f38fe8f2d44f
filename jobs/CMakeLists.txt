# Each NAME.c here and each builtin/NAME.sql is compiled into the programs, as the job NAME.
file(GLOB c_jobs CONFIGURE_DEPENDS *.c)
file(GLOB sql_jobs CONFIGURE_DEPENDS builtin/*.sql)
list(FILTER sql_jobs EXCLUDE REGEX "\\.test\\.sql$")

set(declarations "")
set(entries "")
foreach(path ${c_jobs} ${sql_jobs})
  get_filename_component(name ${path} NAME_WLE)
  string(MAKE_C_IDENTIFIER ${name}_sql text)
  string(MAKE_C_IDENTIFIER backfill_job_${name} symbol)
  if(path IN_LIST c_jobs)
    string(APPEND declarations "extern const struct backfill_job ${symbol};\n")
    list(APPEND entries "    {.name = \"${name}\", .job = &${symbol}},\n")
  else()
    string(APPEND declarations "#include \"builtin/${name}.sql.h\"\n")
    list(APPEND entries "    {.name = \"${name}\", .source = ${text}},\n")
  endif()
endforeach()
list(SORT entries)
list(JOIN entries "" entries)
file(CONFIGURE OUTPUT built_in.c CONTENT [[
#include "job/built_in.h"

${declarations}
const struct built_in_job built_in_jobs[] = {
${entries}    {0},
};
]])

add_library(built_in_jobs OBJECT ${CMAKE_CURRENT_BINARY_DIR}/built_in.c ${c_jobs})
backfill_embed(built_in_jobs ${sql_jobs})
target_include_directories(built_in_jobs PRIVATE ${PROJECT_SOURCE_DIR}/common ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(built_in_jobs PRIVATE PkgConfig::LIBRARIES)
