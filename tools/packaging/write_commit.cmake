# Writes the commit of SOURCE_DIR to the header OUTPUT, which it touches only if the commit has changed.

# `git archive` fills this in, so that a source archive knows its commit too.
set(commit "$Format:%H$")
if(EXISTS ${SOURCE_DIR}/.git)
  execute_process(COMMAND git describe --always --abbrev=40 --exclude=* --dirty=.dirty
    WORKING_DIRECTORY ${SOURCE_DIR} OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
endif()
if(commit MATCHES "^([0-9a-f]+)(\\.dirty)?$")
  string(SUBSTRING ${CMAKE_MATCH_1} 0 10 commit)
  string(APPEND commit "${CMAKE_MATCH_2}")
else()
  set(commit unknown)
endif()
file(CONFIGURE OUTPUT ${OUTPUT} CONTENT "#define THIEF_COMMIT \"${commit}\"\n")
