/** Reads the matrices of ULM, RAMAS Metapop and LaTeX files. */
package org.perron.io.script.foreign;
