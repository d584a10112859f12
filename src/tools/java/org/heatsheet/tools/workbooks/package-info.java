/** The workbooks of test-sheets/: a description of each, and the program that makes them. */
package org.heatsheet.tools.workbooks;
