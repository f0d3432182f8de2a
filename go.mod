module example.com/bignum

go 1.26.0

// A module that imports ours gets at least these versions, so each is as old as it can be.
require (
	github.com/leanovate/gopter v0.2.9 // A later one brings dozens of modules with it.
	github.com/stretchr/testify v1.9.0 // Before this, EqualValues cut a number to the other's size.
	golang.org/x/exp v0.0.0-20220218215828-6cf2b201936e // It has just gained package constraints.
	golang.org/x/sys v0.27.0 // Before this, package cpu missed AVX-512 on macOS.
)

require (
	github.com/davecgh/go-spew v1.1.1 // indirect
	github.com/pmezard/go-difflib v1.0.0 // indirect
	gopkg.in/yaml.v3 v3.0.1 // indirect
)
