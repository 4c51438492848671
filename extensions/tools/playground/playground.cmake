# The rest of the build under emcmake: the interpreter as WebAssembly, and littlec.html round it.
set(here ${CMAKE_CURRENT_LIST_DIR})
find_program(PYTHON python3 REQUIRED)

target_sources(interpreter PRIVATE extensions/base/host/system_posix_files.c)
target_compile_definitions(interpreter PRIVATE _XOPEN_SOURCE=700)
target_sources(littlec PRIVATE ${here}/web_exports.c)
target_link_options(littlec PRIVATE
  -sMODULARIZE -sEXPORT_NAME=createInterpreter -sENVIRONMENT=worker -sINVOKE_RUN=0
  -sEXPORTED_FUNCTIONS=_main,_malloc -sEXPORTED_RUNTIME_METHODS=FS,allocateUTF8
  # Emscripten cannot see what the worker defines, so assemble.py looks for undefined functions.
  -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
  -sASYNCIFY # with the imports that may have to wait:
  -sASYNCIFY_IMPORTS=worker.read_typed,worker.has_typed_key,worker.pause_for,worker.call_afresh
  # Room for --max-depth calls. A browser gives memory only to the pages that are touched.
  -sTOTAL_STACK=96MB -sINITIAL_MEMORY=112MB -sALLOW_MEMORY_GROWTH)
# Debian keeps the modules that emcc needs here, where only its own build of Node looks.
set_target_properties(littlec PROPERTIES
  RULE_LAUNCH_LINK "\"${CMAKE_COMMAND}\" -E env NODE_PATH=/usr/share/nodejs")

file(GLOB_RECURSE parts CONFIGURE_DEPENDS ${here}/* samples/*)
add_custom_command(
  OUTPUT littlec.html
  COMMAND ${PYTHON} ${here}/assemble.py $<TARGET_FILE:littlec> littlec.html
  DEPENDS littlec ${parts} ${page_scripts})
add_custom_target(playground ALL DEPENDS littlec.html)
