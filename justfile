# Each recipe is a plain command that also works without just.

# Build bin/sexprc.
build:
    go build -o bin/ ./cmd/sexprc

# Install sexprc as a static binary, which starts faster.
install:
    CGO_ENABLED=0 go install ./cmd/sexprc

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
    go test ./cmd/sexprc -run Golden -update

# Time sexprc beside Chez Scheme and parsexp.
bench *flags:
    go run ./internal/tools/bench {{flags}}

# Time each phase, with its allocations.
phases:
    go test ./internal/tools/bench ./cmd/sexprc/internal/render -run '^$' -bench .

# Measure how often a diagnostic's fix mends some files.
repairs +files:
    go run ./internal/tools/bench/repairs {{files}}

# Fuzz the reader, in every dialect, for the given time.
fuzz time="10m":
    go test ./grammar -run '^$' -fuzz Read -fuzztime {{time}} -fuzzminimizetime 20x

# Write the release archives to dist/.
dist:
    go run ./internal/tools/dist
