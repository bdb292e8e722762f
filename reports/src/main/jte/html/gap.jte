@param Excerpt<?> excerpt
@param int index
@param int columns
@param String file
@if(excerpt.gapBefore(index))
<tr class="gap"><td colspan="${columns}">${Figures.count(excerpt.omitted())} more in between; all are in <code>${file}</code></td></tr>
@endif
