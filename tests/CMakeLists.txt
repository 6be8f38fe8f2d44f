# Two binaries, unit-tests and e2e-tests. support/fixture.h says how to write a test and how to run one.
pkg_check_modules(CRITERION REQUIRED IMPORTED_TARGET criterion)

file(GLOB server_folders /usr/lib/postgresql/*/bin)
list(SORT server_folders COMPARE NATURAL ORDER DESCENDING)
find_program(INITDB initdb HINTS ${server_folders} REQUIRED)
get_filename_component(postgres_folder ${INITDB} DIRECTORY)

add_compile_options(-O0) # optimising the assertion macros takes longer than running them

file(GLOB sources CONFIGURE_DEPENDS support/*.c)
add_library(support OBJECT ${sources})
target_include_directories(support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(support PUBLIC common PkgConfig::CRITERION)
target_compile_definitions(support PUBLIC
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
  PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
  POSTGRES_FOLDER="${postgres_folder}")

foreach(kind unit e2e)
  file(GLOB sources CONFIGURE_DEPENDS ${kind}/*.c ${kind}/*/*.c)
  list(FILTER sources EXCLUDE REGEX /e2e/jobs/) # tests build these themselves
  add_executable(${kind}-tests ${sources})
  target_link_libraries(${kind}-tests PRIVATE support)
endforeach()
