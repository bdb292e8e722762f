@import dev.cellrig.reports.verdict.Outlier
@param Page page
!{var tables = new ModuleTables(page);}
<section id="modules">
  <h2>Modules <small>${page.result().devices().size()}</small></h2>
  @if(!tables.outliers().isEmpty())
  <dl class="outliers">
    @for(Outlier outlier : tables.outliers())
    <div><dt>${outlier.title()}</dt><dd><strong>${page.brief(outlier.id())}</strong> ${Figures.of(outlier.value(), outlier.dimension())}</dd></div>
    @endfor
  </dl>
  @endif
  @for(ModuleTables.Grid grid : tables.grids())
  <h3>${grid.title()}</h3>
  <div class="scroll" tabindex="0">
    <table class="dense" id="${grid.id()}">
      <thead><tr><th>Module</th>@for(ModuleTables.Cell head : grid.heads())<th class="figure">${head.main()}@if(!head.under().isEmpty()) <small>${head.under()}</small>@endif</th>@endfor</tr></thead>
      <tbody>
      @for(int i = 0; i < grid.rows().items().size(); i++)
      !{var row = grid.rows().items().get(i);}
      @template.html.gap(grid.rows(), i, 1 + grid.heads().size(), "result.json")
      <tr>
        <td class="prose"><strong>${page.brief(row.name().main())}</strong> <small class="under">${page.brief(row.name().under())}</small></td>
        @for(ModuleTables.Cell cell : row.cells())<td class="figure">${cell.main()}@if(!cell.under().isEmpty()) <small class="under">${page.brief(cell.under())}</small>@endif</td>@endfor
      </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @endfor
  <p class="remark">Model error is the measured voltage less the predicted. Figures are those of the recorded samples, so an injected sensor fault is in them.</p>
</section>
