package dev.cellrig.reports.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cellrig.reports.analysis.Column;
import dev.cellrig.reports.analysis.Table;
import dev.cellrig.reports.record.Json;
import java.io.IOException;
import java.util.List;

/** An analysis's table as JSON, with null for a value that is not known. */
public final class TableJson {
  private TableJson() {}

  /** The table as a document of its own. */
  public static String of(Table table) throws IOException {
    ObjectNode json = Json.MAPPER.createObjectNode();
    put(json, table);
    return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(json);
  }

  static void put(ObjectNode json, Table table) {
    table.headline().forEach((column, value) -> put(json, column, value));
    json.put("rows_in_all", table.rowsInAll());
    ArrayNode rows = json.putArray(table.analysis().outline().rowsKey());
    List<Column> columns = table.analysis().columns();
    for (double[] row : table.rows()) {
      ObjectNode cells = rows.addObject();
      for (int i = 0; i < row.length; i++) {
        put(cells, columns.get(i), row[i]);
      }
    }
  }

  private static void put(ObjectNode json, Column column, double value) {
    if (column.flag() && !Double.isNaN(value)) {
      json.put(column.key(), value != 0);
    } else {
      json.put(column.key(), TableFiles.cell(column, value));
    }
  }
}
