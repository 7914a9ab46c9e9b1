#!/usr/bin/env bash
# Runs a few samples of the beam, and keeps the classes that were loaded in target/classes.jsa for the launcher.
# dprom works without that file, so a JVM that cannot write it does not fail the build.
cd "$(dirname "$0")/../../target" || exit
rm -rf classes.jsa new.jsa rehearsal
DPROM_NO_BUILD=1 DPROM_JAVA_OPTS="-XX:ArchiveClassesAtExit=new.jsa -XX:TieredStopAtLevel=1" \
  bash ../../dprom run ../../data-samples/beam.yaml --out rehearsal \
  --set 'mesh.size=[0.25,0.05]' --set analyses.ring.periods=1 \
  --set sampling.samples=4 --set verify.samples=1 >rehearsal.log 2>&1 &&
  mv new.jsa classes.jsa
rm -rf new.jsa rehearsal
