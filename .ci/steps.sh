# Shared by the scripts beside this.
step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }
expect() { grep -qF -- "$1" "$2" || { echo "Expected '$1' in:"; cat "$2"; exit 1; }; }
