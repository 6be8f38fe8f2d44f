# What is installed beside the programs, and the .deb: `cpack --config build/CPackConfig.cmake`.
set(data_folder ${CMAKE_INSTALL_DATADIR}/pgbackfill)

configure_file(pgbackfill.pc.in pgbackfill.pc @ONLY)
install(FILES ${PROJECT_SOURCE_DIR}/include/pgbackfill.h TYPE INCLUDE)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pgbackfill.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)
install(FILES backfill-worker.service DESTINATION lib/systemd/system)
install(FILES alerts.yml worker.env ${PROJECT_SOURCE_DIR}/demo/posts.sql ${PROJECT_SOURCE_DIR}/demo/shop.sql
        DESTINATION ${data_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/jobs DESTINATION ${data_folder} USE_SOURCE_PERMISSIONS
        PATTERN builtin EXCLUDE PATTERN CMakeLists.txt EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The pgbackfill project")
set(CPACK_PACKAGE_DESCRIPTION
    "pgbackfill changes data in large PostgreSQL tables in small batches, outside the
deploy. This package holds enqueue, backfill-worker and backfillctl, and the
header for jobs written in C.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION database)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ca-certificates)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libpq-dev, postgresql, redis-server")
include(CPack)
