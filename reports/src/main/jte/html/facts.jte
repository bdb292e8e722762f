@import java.util.List
@param Page page
@param List<Facts> lists
@param boolean wide = false
<div class="facts${wide ? " wide" : ""}">
  @for(Facts list : lists)
  <div>
    <h3>${list.title()}</h3>
    <dl>
      @for(Facts.Fact fact : list.facts())
      <div><dt>${fact.name()}</dt><dd>${page.text(fact.value())}</dd></div>
      @endfor
    </dl>
  </div>
  @endfor
</div>
