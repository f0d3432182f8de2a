package check

import (
	"golang.org/x/tools/go/analysis"

	"example.com/bignum/cmd/bigswitch/internal/hazard"
)

// Embedded reports a struct that loses fields in CBOR and RLP because it embeds our Int.
var Embedded = &analysis.Analyzer{
	Name: "embedded",
	Doc:  "report a struct that embeds the Int of natural/big beside other fields",
	Run:  reportEmbeddings,
}

func reportEmbeddings(pass *analysis.Pass) (any, error) {
	for _, file := range pass.Files {
		for _, embedding := range hazard.Embeddings(pass.TypesInfo, file) {
			if embedding.Ours {
				pass.Reportf(embedding.Field.Pos(), "the embedded %s promotes the MarshalCBOR and EncodeRLP of natural/big, which write only the number and lose %s: give the field a name",
					embedding.Field.Name(), embedding.Lost.Name())
			}
		}
	}
	return nil, nil
}
