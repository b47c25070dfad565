package eigentone.assembly.element;

/**
 * The Lagrange triangles on the reference cell (0, 0), (1, 0), (0, 1). Nodes 0 to 2 are the corners, and node 3 + k is
 * the middle of the side from corner k to the next.
 */
public enum Lagrange {
    P1,
    P2;

    private static final double[] D_XI = {-1, 1, 0};
    private static final double[] D_ETA = {-1, 0, 1};

    public int degree() {
        return this == P1 ? 1 : 2;
    }

    public int nodes() {
        return 3 * degree();
    }

    /** The nodes on a side: its start, its end and, for P2, its middle. */
    public int[] nodesOn(int side) {
        return this == P1 ? new int[] {side, (side + 1) % 3} : new int[] {side, (side + 1) % 3, 3 + side};
    }

    /** A shape function's value and its derivatives by ξ and η. */
    public double[] evaluate(int node, double xi, double eta) {
        double[] l = {1 - xi - eta, xi, eta};
        if (this == P1) {
            return new double[] {l[node], D_XI[node], D_ETA[node]};
        }
        if (node < 3) {
            double slope = 4 * l[node] - 1;
            return new double[] {l[node] * (2 * l[node] - 1), slope * D_XI[node], slope * D_ETA[node]};
        }
        int a = node - 3;
        int b = (a + 1) % 3;
        return new double[] {
            4 * l[a] * l[b], 4 * (D_XI[a] * l[b] + l[a] * D_XI[b]), 4 * (D_ETA[a] * l[b] + l[a] * D_ETA[b])
        };
    }
}
