/** Sparse symmetric indefinite factorization P A Pᵀ = L D Lᵀ by the multifrontal method, with inertia. */
@NullMarked
package eigentone.eigensolvers.ldl;

import org.jspecify.annotations.NullMarked;
