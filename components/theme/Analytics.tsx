/** @jsxImportSource npm:preact@11.3.0 */
import { useGossamer, type VNode } from "../kit.ts";

/** Google's tag. A reader whose wish not to be tracked is respected does not even load it. */
const SCRIPT = `{const{src,id,asks}=document.currentScript.dataset;if(!asks||navigator.doNotTrack!="1"){
window.dataLayer??=[];window.gtag=function(){dataLayer.push(arguments)};gtag("js",new Date);gtag("config",id);
document.head.append(Object.assign(document.createElement("script"),{src}))}}`;

/** Google Analytics, where the site has it. */
export function Analytics(): VNode | null {
  const { site: { services: { googleAnalytics } }, publishText } = useGossamer();
  if (!googleAnalytics) return null;
  const { id, respectDoNotTrack } = googleAnalytics;
  return (
    <script
      src={publishText("analytics.js", SCRIPT)}
      data-src={`https://www.googletagmanager.com/gtag/js?id=${id}`}
      data-id={id}
      data-asks={respectDoNotTrack ? "yes" : undefined}
    />
  );
}
