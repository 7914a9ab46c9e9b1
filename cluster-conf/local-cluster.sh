#!/usr/bin/env bash
# A real standalone cluster on this machine's loopback address: a master, workers, and HDFS.
# It needs no Spark distribution, since Maven fetches the jars.
#
#   local-cluster.sh start          starts it, and prints its addresses
#   local-cluster.sh submit ARGS    spark-submit, with the master set
#   local-cluster.sh hdfs ARGS      hdfs dfs
#   local-cluster.sh stop           stops it; HDFS starts empty the next time
#
# Settings, from the environment:
#   SPARK_LINE   3.5 (default) or 4
#   CLUSTER_DIR  for its logs and data
#   BASE_PORT    the master's port, 17077; HDFS takes the next one
#   WORKERS      2, each with one core and 2 GB
#   PIN_WORKERS  if set, confines each worker and its executors to a core of its own (Linux)
set -euo pipefail

here=$(CDPATH='' cd -P -- "$(dirname "${BASH_SOURCE[0]}")" && pwd)
case ${SPARK_LINE:=3.5} in
  3.5) spark=3.5.10 scala=2.12 hadoop=3.3.4 ;;
  4) spark=4.3.0 scala=2.13 hadoop=3.5.0 ;;
  *) echo "SPARK_LINE is $SPARK_LINE; give 3.5 or 4." >&2 && exit 2 ;;
esac
state=${CLUSTER_DIR:-$here/local-cluster/target/run}
port=${BASE_PORT:-17077}
master=spark://127.0.0.1:$port
hdfs=hdfs://127.0.0.1:$((port + 1))

export SPARK_HOME=$here/local-cluster/target/spark-$spark SPARK_SCALA_VERSION=$scala
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
jvm_options=$here/../jobs/src/launch/jvm.options
[[ -f $jvm_options ]] || jvm_options=$here/../jvm.options
java=("${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$jvm_options" -XX:+UseSerialGC)
daemon=("${java[@]}" -Xmx512m -XX:TieredStopAtLevel=1 -cp "$SPARK_HOME/jars/*:$SPARK_HOME/hdfs/*")

fetch() {
  [[ -f $SPARK_HOME/RELEASE ]] && return
  mvn -B -q -f "$here/local-cluster/pom.xml" dependency:copy-dependencies -DoutputDirectory="$SPARK_HOME/jars" \
    -Dspark.version=$spark -Dscala.version=$scala -Dhadoop.version=$hadoop >&2
  mkdir -p "$SPARK_HOME/hdfs"
  mv "$SPARK_HOME"/jars/{hadoop-client-minicluster,junit,hamcrest}* "$SPARK_HOME/hdfs" 2>/dev/null || true
  echo "Spark $spark" >"$SPARK_HOME/RELEASE"
}

launch() {
  local name=$1
  shift
  (cd "$state" && exec ${core:+taskset --cpu-list "$core"} "${daemon[@]}" "$@") </dev/null >"$state/$name.log" 2>&1 &
  echo $! >"$state/$name.pid"
}

await() {
  local name=$1 words=$2 file=${3:-$1.log}
  for _ in $(seq 360); do
    grep -qs "$words" "$state/$file" && return
    kill -0 "$(<"$state/$name.pid")" 2>/dev/null || break
    sleep 0.5
  done
  echo "The $name did not start. The end of $state/$name.log:" >&2
  tail -n 20 "$state/$name.log" >&2
  stop
  exit 1
}

# A container may be allowed any of the machine's cores, not just the first ones.
allowed_core() {
  awk -v worker="$1" '/^Cpus_allowed_list/ {
    for (k = 1; k <= split($2, spans, ","); k++) {
      n = split(spans[k], ends, "-")
      for (core = ends[1] + 0; core <= ends[n] + 0; core++) cores[count++] = core
    }
    print cores[(worker - 1) % count]
  }' /proc/self/status
}

start() {
  local core=
  fetch
  mkdir -p "$state"
  state=$(cd "$state" && pwd)
  stop
  rm -f "$state"/{hdfs.json,master.log,worker-*.log}
  launch hdfs -Dtest.build.data="$state/hdfs" org.apache.hadoop.test.MiniDFSClusterManager \
    -format -nnport $((port + 1)) -writeDetails hdfs.json \
    -D hdfs.minidfs.basedir="$state/hdfs" -D dfs.datanode.hostname=127.0.0.1 -D dfs.replication=1
  launch master -Dspark.master.rest.enabled=false -Dspark.port.maxRetries=0 org.apache.spark.deploy.master.Master \
    --host 127.0.0.1 --port "$port" --webui-port 0
  await master "I have been elected leader"
  for worker in $(seq "${WORKERS:-2}"); do
    core=${PIN_WORKERS:+$(allowed_core "$worker")}
    launch "worker-$worker" org.apache.spark.deploy.worker.Worker --host 127.0.0.1 --webui-port 0 \
      --cores 1 --memory 2g --work-dir "$state/worker-$worker" "$master"
  done
  for worker in $(seq "${WORKERS:-2}"); do
    await "worker-$worker" "Successfully registered"
  done
  await hdfs namenode_port hdfs.json
  echo "$master"
  echo "$hdfs"
}

stop() {
  local file pid
  for file in "$state"/worker-*.pid "$state"/master.pid "$state"/hdfs.pid; do
    [[ -f $file ]] || continue
    pid=$(<"$file")
    # After a reboot the number may be another program's.
    if [[ $(ps -ww -o args= -p "$pid") == *"$SPARK_HOME/jars"* ]]; then
      kill "$pid"
      for _ in $(seq 100); do
        [[ $(ps -o stat= -p "$pid") == [^Z]* ]] || break
        sleep 0.2
      done
    fi
    rm "$file"
  done
}

# Hadoop's shell does not start without a core-site.xml on its class path.
hdfs_shell() {
  exec "${java[@]}" -cp "$here/local-cluster/hadoop-conf:$SPARK_HOME/jars/*" org.apache.hadoop.fs.FsShell -fs "$hdfs" "$@"
}

command=${1:-}
shift || true
case $command in
  start) start ;;
  stop) stop ;;
  submit) exec "${java[@]}" -cp "$SPARK_HOME/jars/*" org.apache.spark.deploy.SparkSubmit --master "$master" "$@" ;;
  hdfs) hdfs_shell "$@" ;;
  *) sed -n '2,15s/^# \{0,1\}//p' "${BASH_SOURCE[0]}" >&2 && exit 2 ;;
esac
