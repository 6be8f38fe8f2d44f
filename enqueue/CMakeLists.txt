file(GLOB sources CONFIGURE_DEPENDS *.c)
add_executable(enqueue ${sources})
target_link_libraries(enqueue PRIVATE common)
backfill_install_program(enqueue)
