import { config, load } from './page.js';
import { send } from './requests.js';

const vendor = (file) => new URL(`vendor/${file}`, import.meta.url).href;

export async function showGraphiql(target) {
  await Promise.all([
    load('link', { rel: 'stylesheet', href: vendor('graphiql.css') }),
    // Without async, scripts download together and run in this order.
    ...['react.js', 'react-dom.js', 'graphiql.js'].map((file) =>
      load('script', { src: vendor(file), async: false }),
    ),
  ]);
  const { GraphiQL, React, ReactDOM } = window;
  const editor = React.createElement(GraphiQL, {
    fetcher: async (request, options) => (await send(request, options?.headers)).json(),
    defaultQuery: config.samples,
    defaultEditorToolsVisibility: false,
  });
  ReactDOM.createRoot(target).render(editor);
}
