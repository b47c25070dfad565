package eigentone.assembly.form;

import eigentone.assembly.space.Unknowns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Collects forms over layers, and single entries, into one matrix for each key. A matrix has entries only where its own
 * layers lie, and those with the same layers share their pattern and one pass over the triangles.
 */
public final class Sums<K> {
    private final Unknowns space;
    private final Map<K, Map<Integer, Form>> forms = new LinkedHashMap<>();
    private final Map<K, Entries> entries = new LinkedHashMap<>();

    public Sums(Unknowns space) {
        this.space = space;
    }

    /** Adds a form over a layer's triangles; a key takes one form for each layer. */
    public void add(K key, int layer, Form form) {
        if (forms.computeIfAbsent(key, k -> new HashMap<>()).put(layer, form) != null) {
            throw new IllegalArgumentException("layer " + layer + " has two forms for " + key);
        }
    }

    /** Where to add single entries. */
    public Entries entries(K key) {
        return entries.computeIfAbsent(key, k -> new Entries(space.size()));
    }

    /** The matrices, in an order that depends only on the order of the calls so far. */
    public Map<K, DMatrixSparseCSC> assemble(Runnable checkpoint) {
        Map<BitSet, List<K>> groups = new LinkedHashMap<>();
        forms.forEach((key, byLayer) -> {
            BitSet layers = new BitSet();
            byLayer.keySet().forEach(layers::set);
            groups.computeIfAbsent(layers, same -> new ArrayList<>()).add(key);
        });
        Map<K, DMatrixSparseCSC> matrices = new LinkedHashMap<>();
        groups.forEach((layers, keys) -> {
            Form[][] terms = new Form[keys.size()][];
            Arrays.setAll(terms, k -> byLayer(keys.get(k), layers.length()));
            List<DMatrixSparseCSC> assembled = CellAssembler.assemble(space, layers, terms, checkpoint);
            for (int k = 0; k < keys.size(); k++) {
                matrices.put(keys.get(k), assembled.get(k));
            }
        });
        entries.forEach((key, few) -> matrices.merge(key, few.matrix(), (a, b) -> Sparse.plus(a, 1, b)));
        return matrices;
    }

    private Form[] byLayer(K key, int layers) {
        Form[] table = new Form[layers];
        Objects.requireNonNull(forms.get(key)).forEach((layer, form) -> table[layer] = form);
        return table;
    }
}
