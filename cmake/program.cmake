# Installs a program, with the man page and the completion script that it writes from its own tables.
function(backfill_install_program name)
  set(man_page ${PROJECT_BINARY_DIR}/man/${name}.1)
  set(completion ${PROJECT_BINARY_DIR}/completions/${name})
  add_custom_command(TARGET ${name} POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E make_directory ${PROJECT_BINARY_DIR}/man ${PROJECT_BINARY_DIR}/completions
    COMMAND $<TARGET_FILE:${name}> --help=man > ${man_page}
    COMMAND $<TARGET_FILE:${name}> --help=bash > ${completion}
    VERBATIM)
  install(TARGETS ${name})
  install(FILES ${man_page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${completion} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endfunction()
