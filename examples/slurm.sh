#!/bin/sh
# Runs a job on the nodes of a Slurm allocation. Submitted again, it goes on where it stopped. See docs/cluster.md.
#
#     sbatch --nodes 8 examples/slurm.sh 'python3 examples/black_box.py' x,y
#
#SBATCH --job-name=luciola
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=16
#SBATCH --mem=32G
#SBATCH --time=24:00:00
set -eu
box=${1:?the command of the black box is missing}
variables=${2:?the variables are missing}

# This script runs on the first node. Jobs that share a node get different ports.
host=$SLURMD_NODENAME
port=$((20000 + SLURM_JOB_ID % 10000))

umask 077
mkdir -p run
scratch=$(mktemp -d)
started=
stop() {
    # shellcheck disable=SC2086 # a list of process ids
    kill $started 2>/dev/null || true
    wait
    rm -rf "$scratch"
}
trap stop EXIT
trap 'exit 143' TERM INT

password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
login="org.apache.kafka.common.security.plain.PlainLoginModule required username=\"luciola\" password=\"$password\""
cat >"$scratch/broker.properties" <<END
security.inter.broker.protocol=SASL_PLAINTEXT
sasl.enabled.mechanisms=PLAIN
sasl.mechanism.inter.broker.protocol=PLAIN
listener.name.sasl_plaintext.plain.sasl.jaas.config=$login user_luciola="$password";
END
cat >run/client.properties <<END
security.protocol=SASL_PLAINTEXT
sasl.mechanism=PLAIN
sasl.jaas.config=$login;
END
echo "$host:$port" >run/address
set -- --kafka "$host:$port" --kafka-config run/client.properties --job slurm --exec "$box"

# Each waits for the others, so the order does not matter.
luciola broker --dir "$scratch/kafka" --host "$host" --port "$port" --config "$scratch/broker.properties" &
started="$started $!"
srun --cpus-per-task="$SLURM_CPUS_PER_TASK" --kill-on-bad-exit=0 --wait=0 \
    luciola worker "$@" --threads "$SLURM_CPUS_PER_TASK" &
started="$started $!"
luciola reconstruct "$@" --vars "$variables" --store run/store --output run/result &
started="$started $!"
wait $!
