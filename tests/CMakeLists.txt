add_library(chapter OBJECT ../littlec.c)
target_link_libraries(chapter PUBLIC interpreter)
target_compile_definitions(chapter PRIVATE main=littlec_main)
target_compile_options(chapter PRIVATE -Wno-missing-prototypes)

if(LITTLEC_FUZZ)
  add_executable(fuzz fuzz/target.c)
  target_link_libraries(fuzz PRIVATE chapter interpreter -fsanitize=fuzzer)
endif()

if(LITTLEC_TESTS)
  find_path(CMOCKA_INCLUDE cmocka.h)
  find_library(CMOCKA_LIBRARY cmocka)
  find_program(PYTHON python3)
  if(NOT CMOCKA_INCLUDE OR NOT CMOCKA_LIBRARY OR NOT PYTHON)
    message(FATAL_ERROR "The tests need cmocka and python3; tests/run installs them.")
  endif()

  # What is on the path may be a wrapper script, which would be run again for each suite.
  execute_process(COMMAND ${PYTHON} -c "import sys; print(sys.executable)" OUTPUT_VARIABLE PYTHON
                  OUTPUT_STRIP_TRAILING_WHITESPACE)

  file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.c)
  foreach(source ${unit_tests})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source} unit/harness.c)
    target_include_directories(${name} SYSTEM PRIVATE ${CMOCKA_INCLUDE})
    target_link_libraries(${name} PRIVATE chapter interpreter ${CMOCKA_LIBRARY})
    add_test(NAME unit/${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endforeach()

  add_executable(witness page/witness.c)
  target_link_libraries(witness PRIVATE chapter interpreter)

  add_executable(littlec_at_once quick/at_once.c)
  target_link_libraries(littlec_at_once PRIVATE chapter interpreter)

  file(GLOB end_to_end_tests CONFIGURE_DEPENDS test_*.py)
  foreach(source ${end_to_end_tests})
    get_filename_component(name ${source} NAME_WE)
    add_test(NAME ${name} COMMAND ${PYTHON} -B -m unittest ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT LITTLEC=$<TARGET_FILE:littlec>)
  endforeach()

  # Recalling no notes must change no result.
  foreach(name test_programs test_mistakes test_several_files test_long_jumps test_texts test_debugger test_prompt)
    add_test(NAME literal/${name} COMMAND ${PYTHON} -B -m unittest ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(literal/${name} PROPERTIES ENVIRONMENT "LITTLEC=$<TARGET_FILE:littlec>;LITTLEC_FLAGS=--literal")
  endforeach()

  # Nor must recalling every expression from the first.
  foreach(name test_programs test_mistakes test_run_warnings test_several_files test_long_jumps test_texts test_debugger test_prompt)
    add_test(NAME at_once/${name} COMMAND ${PYTHON} -B -m unittest ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(at_once/${name} PROPERTIES ENVIRONMENT LITTLEC=$<TARGET_FILE:littlec_at_once>)
  endforeach()
endif()
