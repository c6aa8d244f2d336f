# The scripts' own logic. The quality suite and the gate are run by tools/test.sh.
foreach(name scripts quality results ablation proofs)
  add_test(NAME perf_${name} COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
  set_tests_properties(perf_${name} PROPERTIES
    ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/perf;THIEF=$<TARGET_FILE:thief>")
endforeach()
