/** Gathers the notices of the packaged libraries. Run from source, by build.xml. */
package eigentone.notices;
