# One program, fuzz-NAME, for each folder of seeds. scripts/fuzz links them with libFuzzer. In the test build
# they get replay.c instead, and tests/unit/fuzz_seeds_test.c runs them on their seeds.
file(GLOB targets CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds seeds/*)
if(NOT BACKFILL_FUZZ)
  add_library(replay OBJECT replay.c)
  target_link_libraries(replay PUBLIC common)
endif()
foreach(name ${targets})
  add_executable(fuzz-${name} ${name}.c)
  target_link_libraries(fuzz-${name} PRIVATE common $<IF:$<BOOL:${BACKFILL_FUZZ}>,-fsanitize=fuzzer,replay>)
endforeach()

# These readers belong to backfillctl.
set(ctl ${PROJECT_SOURCE_DIR}/ctl)
target_sources(fuzz-test_file PRIVATE ${ctl}/test_file.c)
target_sources(fuzz-http_headers PRIVATE ${ctl}/serve/guard.c ${ctl}/serve/address.c)
target_include_directories(fuzz-test_file PRIVATE ${ctl})
target_include_directories(fuzz-http_headers PRIVATE ${ctl} ${MICROHTTPD_INCLUDE_DIRS})
