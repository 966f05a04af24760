package org.loom.inquiry;

/** @param summary the query in one line, for the user to check */
public record Parsed(Query.Type queryType, String originalQuery, Query query, String summary) {
}
