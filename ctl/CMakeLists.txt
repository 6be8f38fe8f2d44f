file(GLOB sources CONFIGURE_DEPENDS *.c serve/*.c)
file(GLOB texts CONFIGURE_DEPENDS serve/*.sql serve/page/*)
pkg_check_modules(MICROHTTPD REQUIRED IMPORTED_TARGET libmicrohttpd>=0.9.71)

add_executable(backfillctl ${sources})
backfill_embed(backfillctl ${texts})
target_include_directories(backfillctl PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(backfillctl PRIVATE common PkgConfig::MICROHTTPD)
backfill_install_program(backfillctl)
