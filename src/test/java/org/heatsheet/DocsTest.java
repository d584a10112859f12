package org.heatsheet;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.text.Language;
import org.heatsheet.tools.reference.Example;
import org.heatsheet.tools.reference.FunctionReference;
import org.junit.jupiter.api.Test;

class DocsTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("\\]\\((?!https?:)([^)#\\s]+)[^)\\s]*\\)");

    @Test
    void theFunctionReferenceIsTheCatalogues() throws IOException {
        assertTrue(
                FunctionReference.markdown(Language.ENGLISH).equals(Files.readString(FunctionReference.FILE)),
                "run scripts/docs");
    }

    @Test
    void everyFunctionHasAnExample() {
        assertEquals(
                SheetFunctions.all().stream().map(SheetFunction::name).collect(toSet()),
                Example.all().stream().map(Example::function).collect(toSet()));
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            for (Path page :
                    Stream.concat(docs, Stream.of(Path.of("README.md"))).toList()) {
                Matcher links = LOCAL_LINK.matcher(page.toString().endsWith(".md") ? Files.readString(page) : "");
                while (links.find()) {
                    assertTrue(Files.exists(page.resolveSibling(links.group(1))), page + " links to " + links.group(1));
                }
            }
        }
    }
}
