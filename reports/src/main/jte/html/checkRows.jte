@param Page page
@param java.util.List<CheckRow> rows
<table>
  <thead><tr><th class="figure">No.</th><th>Verdict</th><th>Check</th><th class="figure">Measured</th><th class="figure">Required</th><th class="figure">Margin</th><th class="figure">At</th></tr></thead>
  <tbody>
  @for(CheckRow row : rows)
  <tr>
    <td class="figure index">${row.number()}</td>
    <td class="judged">@template.html.badge(row.verdict())</td>
    <td class="prose">
      <strong>${page.text(row.check().name())}</strong>
      <small><code>${page.text(row.check().statement())}</code> ${page.text(row.window())}</small>
      @if(!row.passed())
      <span class="message">${page.sentence(row.result().message())}</span>
      @endif
      @if(row.entry().remark().isPresent())
      <span class="message alike">${Figures.sentence(row.entry().remark().get())}</span>
      @endif
    </td>
    <td class="figure" data-label="Measured">@template.html.measured(row)</td>
    <td class="figure" data-label="Required">${row.required()}</td>
    <td class="figure" data-label="Margin">${row.margin()}</td>
    <td class="figure" data-label="At">@template.html.moment(page, row.result().atSeconds())</td>
  </tr>
  @endfor
  </tbody>
</table>
