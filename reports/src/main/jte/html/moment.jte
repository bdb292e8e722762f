@param Page page
@param double seconds
@if(page.plotted() && Double.isFinite(seconds))
<a href="#timeline" data-at="${seconds}" title="Show on the plots">${Figures.duration(seconds)}</a>
@else
${Figures.duration(seconds)}
@endif
