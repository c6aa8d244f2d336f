#!/usr/bin/env python3
from measure.results.proofs import main
from measure.programs import run_main

run_main(main)
