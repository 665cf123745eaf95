# Each recipe is a plain command that also works without just.

# Build the commands into bin/.
build:
    go build -o bin/ ./cmd/...

# Install them as static binaries, which start faster.
install:
    CGO_ENABLED=0 go install ./cmd/...

# Build the playground, and serve it on this computer.
play:
    go run ./cmd/sexprplay

# Run all tests.
test:
    go test ./...

# Run go vet and golangci-lint.
lint:
    go vet ./...
    go run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0 run

# Compile the lexer rules and struct tags into the generated engine.
generate:
    go generate ./...

# Rewrite the golden files. Read the diff.
golden:
    go test ./golden -update

# Time sexprc beside Chez Scheme and parsexp.
bench *flags:
    go run ./internal/tools/bench {{flags}}

# Time each phase, with its allocations.
phases:
    go test ./internal/tools/bench ./internal/tools/bench/grammars ./internal/render ./codec ./edit -run '^$' -bench .

# Measure how often a diagnostic's fix mends some files.
repairs +files:
    go run ./internal/tools/bench/repairs {{files}}

# Run each fuzz target for the given time.
fuzz time="10m":
    git grep -o '^func Fuzz[A-Za-z]*' -- '*_test.go' | while IFS=: read -r file target; do go test "./${file%/*}" -run '^$' -fuzz "^${target#func }\$" -fuzztime {{time}} -fuzzminimizetime 20x || exit; done

# Write the release archives, and the playground's site, to dist/.
dist:
    go run ./internal/tools/dist
