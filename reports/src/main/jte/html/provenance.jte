@param Page page
!{var params = page.params(); var notes = page.notes(); var inputs = page.inputs();}
<section id="provenance">
  <h2>Provenance</h2>
  @template.html.facts(page, Facts.ofProvenance(page.result()), true)
  @if(!params.items().isEmpty())
  <h3>Parameters</h3>
  <table class="dense pairs" id="params">
    @for(int i = 0; i < params.items().size(); i++)
    @template.html.gap(params, i, 2, "inputs/run.json")
    <tr><td class="prose"><code>${page.text(params.items().get(i).getKey())}</code></td><td class="prose">${page.text(params.items().get(i).getValue())}</td></tr>
    @endfor
  </table>
  @endif
  @if(!notes.items().isEmpty())
  <h3>Notes and assumptions</h3>
  <table class="dense pairs" id="notes">
    @for(int i = 0; i < notes.items().size(); i++)
    @template.html.gap(notes, i, 1, "inputs/run.json")
    <tr><td class="prose">${page.text(notes.items().get(i))}</td></tr>
    @endfor
  </table>
  @endif
  @if(!inputs.items().isEmpty())
  <h3>Files in <code>inputs/</code>, with their SHA-256</h3>
  <table class="dense pairs" id="inputs">
    @for(int i = 0; i < inputs.items().size(); i++)
    @template.html.gap(inputs, i, 2, "inputs/run.json")
    <tr><td class="prose"><code>${page.text(inputs.items().get(i).path())}</code></td><td class="prose"><code>${Allowance.FULL.brief(inputs.items().get(i).sha256())}</code></td></tr>
    @endfor
  </table>
  @endif
</section>
