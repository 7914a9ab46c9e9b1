#!/usr/bin/env bash
# A real cluster on this machine's loopback address: HDFS, with a standalone master and workers or with YARN.
# It needs no distribution of Spark or Hadoop, since Maven fetches the jars.
#
#   local-cluster.sh start          starts it, and prints its addresses
#   local-cluster.sh submit ARGS    spark-submit, with the master set
#   local-cluster.sh hdfs ARGS      hdfs dfs
#   local-cluster.sh yarn ARGS      yarn application
#   local-cluster.sh stop           stops it; HDFS starts empty the next time
#
# Settings, from the environment:
#   MANAGER      standalone (default) or yarn, which has one node of 8 GB and kills containers that outgrow theirs
#   SPARK_LINE   3.5 (default) or 4
#   CLUSTER_DIR  for its logs and data
#   BASE_PORT    the master's port, 17077; HDFS takes the next one, and YARN three more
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
[[ $state == /* ]] || state=$PWD/$state
port=${BASE_PORT:-17077}
hdfs=hdfs://127.0.0.1:$((port + 1))
case ${MANAGER:=standalone} in
  standalone) master=spark://127.0.0.1:$port home=spark-$spark ;;
  yarn)
    [[ $SPARK_LINE == 4 ]] || spark=3.5.9 # The last of its line whose spark-yarn could be fetched.
    master=yarn home=spark-$spark-yarn
    export HADOOP_CONF_DIR=$state/conf
    ;;
  *) echo "MANAGER is $MANAGER; give standalone or yarn." >&2 && exit 2 ;;
esac

export SPARK_HOME=$here/local-cluster/target/$home SPARK_SCALA_VERSION=$scala
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1
jvm_options=$here/../jobs/src/launch/jvm.options
[[ -f $jvm_options ]] || jvm_options=$here/../jvm.options
java=("${JAVA_HOME:+$JAVA_HOME/bin/}java" "@$jvm_options" -XX:+UseSerialGC)
class_path=$SPARK_HOME/jars/*
[[ $MANAGER != yarn ]] || class_path=$HADOOP_CONF_DIR:$class_path
daemon=("${java[@]}" -Xmx512m -XX:TieredStopAtLevel=1 -cp "$class_path:$SPARK_HOME/hdfs/*")

fetch() {
  [[ -f $SPARK_HOME/RELEASE ]] && return
  mvn -B -q -f "$here/local-cluster/pom.xml" dependency:copy-dependencies -DoutputDirectory="$SPARK_HOME/jars" \
    -P"$MANAGER" -Dspark.version=$spark -Dscala.version=$scala -Dhadoop.version=$hadoop >&2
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

start_standalone() {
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
}

# Writes one of Hadoop's files of settings, from lines of a name and a value.
hadoop_settings() {
  {
    echo "<configuration>"
    sed -E 's/&/\&amp;/g; s/</\&lt;/g; s|^([^ ]+) +(.*)|<property><name>\1</name><value>\2</value></property>|'
    echo "</configuration>"
  } >"$HADOOP_CONF_DIR/$1"
}

configure_yarn() {
  local inherited=JAVA_HOME,PATH,LANG,SPARK_LOCAL_IP,SPARK_LOCAL_HOSTNAME,OPENBLAS_CORETYPE,OPENBLAS_L2_SIZE
  mkdir -p "$HADOOP_CONF_DIR"
  hadoop_settings core-site.xml <<END
fs.defaultFS   $hdfs
hadoop.tmp.dir $state/tmp
END
  hadoop_settings capacity-scheduler.xml <<END
yarn.scheduler.capacity.root.queues                 default
yarn.scheduler.capacity.root.default.capacity       100
yarn.scheduler.capacity.maximum-am-resource-percent 1
END
  # The node manager polls each container's physical memory. With memory.enforced it would leave that to cgroups.
  hadoop_settings yarn-site.xml <<END
yarn.resourcemanager.hostname                           127.0.0.1
yarn.resourcemanager.address                            127.0.0.1:$port
yarn.resourcemanager.scheduler.address                  127.0.0.1:$((port + 2))
yarn.resourcemanager.resource-tracker.address           127.0.0.1:$((port + 3))
yarn.resourcemanager.webapp.address                     127.0.0.1:$((port + 4))
yarn.resourcemanager.admin.address                      127.0.0.1:0
yarn.resourcemanager.nodemanagers.heartbeat-interval-ms 200
yarn.scheduler.minimum-allocation-mb                    32
yarn.nodemanager.hostname                               127.0.0.1
yarn.nodemanager.localizer.address                      127.0.0.1:0
yarn.nodemanager.webapp.address                         127.0.0.1:0
yarn.nodemanager.log-dirs                               $state/containers
yarn.nodemanager.env-whitelist                          $inherited
yarn.nodemanager.disk-health-checker.enable             false
yarn.nodemanager.resource.memory-mb                     8192
yarn.nodemanager.resource.memory.enforced               false
yarn.nodemanager.pmem-check-enabled                     true
yarn.nodemanager.vmem-check-enabled                     false
yarn.nodemanager.container-monitor.interval-ms          500
END
  # Without a file of its own, a daemon of Hadoop logs only errors.
  cat >"$state/log4j2.properties" <<END
appender.console.type = Console
appender.console.name = console
appender.console.layout.type = PatternLayout
appender.console.layout.pattern = %d %p %c{1}: %m%n
rootLogger.level = info
rootLogger.appenderRef.console.ref = console
END
}

start_yarn() {
  local log=-Dlog4j2.configurationFile=log4j2.properties
  launch master "$log" org.apache.hadoop.yarn.server.resourcemanager.ResourceManager
  await master "Transitioned to active state"
  # Containers find their Java by it.
  JAVA_HOME=$("${java[0]}" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p') \
    launch worker-1 "$log" org.apache.hadoop.yarn.server.nodemanager.NodeManager
  await worker-1 "Registered with ResourceManager"
}

start() {
  local core=
  fetch
  mkdir -p "$state"
  stop
  rm -f "$state"/{hdfs.json,master.log,worker-*.log}
  [[ $MANAGER != yarn ]] || configure_yarn
  launch hdfs -Dtest.build.data="$state/hdfs" org.apache.hadoop.test.MiniDFSClusterManager \
    -format -nnport $((port + 1)) -writeDetails hdfs.json \
    -D hdfs.minidfs.basedir="$state/hdfs" -D dfs.datanode.hostname=127.0.0.1 -D dfs.replication=1
  "start_$MANAGER"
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
    if [[ $(ps -ww -o args= -p "$pid") == *"$here/local-cluster/target/spark-"* ]]; then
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

submit() {
  local options=(--master "$master")
  # The filter by which YARN guards Spark's pages is not among these jars.
  [[ $MANAGER != yarn ]] || options+=(--conf "spark.yarn.jars=local:$SPARK_HOME/jars/*" --conf spark.ui.enabled=false)
  exec "${java[@]}" -cp "$class_path" org.apache.spark.deploy.SparkSubmit "${options[@]}" "$@"
}

yarn_shell() {
  [[ $MANAGER == yarn ]] || { echo "Set MANAGER=yarn, as for start." >&2 && exit 2; }
  exec "${java[@]}" -cp "$class_path" org.apache.hadoop.yarn.client.cli.ApplicationCLI application "$@"
}

command=${1:-}
shift || true
case $command in
  start) start ;;
  stop) stop ;;
  submit) submit "$@" ;;
  yarn) yarn_shell "$@" ;;
  hdfs) hdfs_shell "$@" ;;
  *) sed -n '2,17s/^# \{0,1\}//p' "${BASH_SOURCE[0]}" >&2 && exit 2 ;;
esac
