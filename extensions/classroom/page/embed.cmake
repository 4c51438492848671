# Writes the page's three files as C arrays, so that the binary needs no other file.
set(code "/* Made from page.html, page.css and page.js by embed.cmake. */\n")
foreach(kind html css js)
  file(READ "${CMAKE_CURRENT_LIST_DIR}/page.${kind}" hex HEX)
  string(REGEX REPLACE "(................................)" "\\1\n" hex "${hex}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "'\\\\x\\1'," bytes "${hex}")
  string(APPEND code "extern const char page_${kind}[];\nconst char page_${kind}[] = {\n${bytes} 0};\n")
endforeach()
file(WRITE "${OUTPUT}" "${code}")
