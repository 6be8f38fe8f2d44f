file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(backfill-worker ${sources})
target_link_libraries(backfill-worker PRIVATE common)
backfill_install_program(backfill-worker)
