file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
file(GLOB_RECURSE texts CONFIGURE_DEPENDS *.sql *.lua)

add_library(common STATIC ${sources})
backfill_embed(common ${texts})
target_include_directories(common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(common PUBLIC PkgConfig::LIBRARIES Threads::Threads ${CMAKE_DL_LIBS} m)

add_subdirectory(${PROJECT_SOURCE_DIR}/jobs ${PROJECT_BINARY_DIR}/jobs)
target_sources(common PRIVATE $<TARGET_OBJECTS:built_in_jobs>)
